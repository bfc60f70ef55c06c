import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import { Bean, Configuration } from '@vernal/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SampleAutoConfiguration, SampleClient } from './index.js';

const runner = new ApplicationContextRunner().withAutoConfiguration(SampleAutoConfiguration);

@Configuration()
class Own {
  @Bean(SampleClient)
  own(): SampleClient {
    return new SampleClient('own');
  }
}

test('supplies a client from its properties', () =>
  runner.withProperties({ 'sample-prefix.name': 'given' }).run((context) => {
    assert.equal(context.getBean(SampleClient).name, 'given');
  }));

test("steps aside for the application's client", () =>
  runner.withConfiguration(Own).run((context) => {
    assert.equal(context.getBean(SampleClient).name, 'own');
  }));
