import * as on from '@vernal/autoconfigure';
import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import { Component } from '@vernal/core';
import { WebServerAutoConfiguration } from '@vernal/starter-web';
import { expect } from 'chai';
import { decorate, failure, named } from '#support/contexts';
import { folder } from '#support/folders';

const plain = new ApplicationContextRunner();

/** `yes: reason` or `no: reason`, from the report. */
const verdict = (condition, runner = plain) =>
  runner.withConfiguration(decorate(named('Guarded'), Component(), condition)).run((context) => {
    const { positiveMatches, negativeMatches } = context.conditionReport.toJSON();
    return context.containsBean('guarded')
      ? `yes: ${positiveMatches.Guarded[0].message}`
      : `no: ${negativeMatches.Guarded.notMatched[0].message}`;
  });

describe('@ConditionalOnClass', () => {
  const installed = () =>
    plain.withRoot(
      folder({
        'package.json': {},
        'node_modules/esm-only/package.json': { version: '2.1.0', type: 'module', exports: { import: './main.js' } },
        'node_modules/esm-only/main.js': 'export class Pool {}',
        'node_modules/explosive/package.json': { version: '1.0.0' },
        'node_modules/explosive/index.js': 'throw new Error("It was run.");',
        'node_modules/old/package.json': { version: '1.0.0' },
        'node_modules/old/index.js': 'Object.assign(module.exports, { Pool: class {} });',
      }),
    );

  it('finds ESM-only packages and built-in modules, and runs none', async () => {
    for (const name of ['esm-only', 'explosive', 'node:fs'])
      expect(await verdict(on.ConditionalOnClass(name), installed())).to.equal(`yes: module ${name} is installed`);
  });

  it('fails on an absent or hidden package', async () => {
    expect(await verdict(on.ConditionalOnClass('esm-only', 'absent'), installed())).to.equal(
      'no: module absent is not installed',
    );
    expect(await verdict(on.ConditionalOnClass('node:absent'))).to.match(/^no/);
    expect(await verdict(on.ConditionalOnClass('old'), installed().withoutModules('old'))).to.match(/^no/);
  });

  it('checks a version range', async () => {
    expect(await verdict(on.ConditionalOnClass('esm-only@^2'), installed())).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnClass('esm-only@^3'), installed())).to.match(/^no.*2\.1\.0/);
    expect(() => on.ConditionalOnClass('pg@newest')).to.throw('not a version range');
  });

  it('checks an export, of a CommonJS package too', async () => {
    expect(await verdict(on.ConditionalOnClass('esm-only#Pool', 'old#Pool'), installed())).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnClass('old#Client'), installed())).to.equal(
      'no: module old does not export Client',
    );
  });

  it('has an opposite', async () => {
    expect(await verdict(on.ConditionalOnMissingClass('absent'), installed())).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnMissingClass('absent', 'old'), installed())).to.equal(
      'no: module old is installed',
    );
  });
});

describe('the other conditions', () => {
  it('find resources, with placeholders', async () => {
    const runner = plain.withRoot(folder({ 'a.txt': '' })).withProperties({ name: 'a' });
    expect(await verdict(on.ConditionalOnResource('classpath:${name}.txt', 'file:a.txt'), runner)).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnResource('a.txt', 'b.txt'), runner)).to.equal(
      'no: resource b.txt does not exist',
    );
  });

  it('evaluate an expression, in which a value stays data', async () => {
    const large = () => on.ConditionalOnExpression('${cache.size:0} > 10');
    expect(await verdict(large(), plain.withProperties({ 'cache.size': 11 }))).to.match(/^yes/);
    expect(await verdict(large())).to.match(/^no/);
    const hostile = plain.withProperties({ mode: "x' or 'a' == 'a" });
    expect(await verdict(on.ConditionalOnExpression("'${mode}' == 'a'"), hostile)).to.match(/^no/);
  });

  it('refuse a bean in an expression', async () => {
    expect(await failure(verdict(on.ConditionalOnExpression('@shop.open'))))
      .to.include('Guarded')
      .and.include('shop');
  });

  it('tell the kinds of web application apart', async () => {
    const web = plain.withAutoConfiguration(WebServerAutoConfiguration);
    const hosted = web.withProperties({ 'vernal.main.web-application-type': 'hosted' });
    expect(await verdict(on.ConditionalOnWebApplication())).to.equal('no: this is not a web application');
    expect(await verdict(on.ConditionalOnNotWebApplication())).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnWebApplication({ type: 'server' }), web)).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnWebApplication({ type: 'server' }), hosted)).to.match(/^no/);
    expect(await verdict(on.ConditionalOnWebApplication(), hosted)).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnNotWebApplication(), web)).to.match(/^no/);
  });

  const platforms = {
    kubernetes: { KUBERNETES_SERVICE_HOST: 'h', KUBERNETES_SERVICE_PORT: '1' },
    heroku: { DYNO: 'web.1' },
    'cloud-foundry': { VCAP_APPLICATION: '{}' },
    nomad: { NOMAD_ALLOC_ID: '1' },
    'azure-app-service': { WEBSITE_SITE_NAME: 'a', WEBSITE_INSTANCE_ID: '1' },
    sap: { HC_LANDSCAPE: 'a' },
    'aws-lambda': { AWS_LAMBDA_FUNCTION_NAME: 'f' },
    'cloud-run': { K_SERVICE: 's' },
    none: {},
  };
  for (const [platform, variables] of Object.entries(platforms)) {
    it(`detect the platform ${platform}, unless a property names another`, async () => {
      const runner = plain.withVariables(variables);
      const overridden = runner.withProperties({ 'vernal.main.cloud-platform': platform === 'none' ? 'sap' : 'NONE' });
      expect(await verdict(on.ConditionalOnCloudPlatform(platform), runner)).to.match(/^yes/);
      expect(await verdict(on.ConditionalOnCloudPlatform(platform), overridden)).to.match(/^no/);
    });
  }

  it("compare Node's version", async () => {
    expect(await verdict(on.ConditionalOnNode('>=20'))).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnNode('<18'))).to.equal(`no: Node ${process.versions.node} is not <18`);
  });

  it('find a service binding by name or type', async () => {
    const runner = plain.withVariables({ SERVICE_BINDING_ROOT: folder({ 'orders/type': 'postgresql\n' }) });
    expect(await verdict(on.ConditionalOnServiceBinding('orders'), runner)).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnServiceBinding('postgresql'), runner)).to.match(/^yes/);
    expect(await verdict(on.ConditionalOnServiceBinding('redis'), runner)).to.equal(
      'no: there is no service binding redis',
    );
  });
});
