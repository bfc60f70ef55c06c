import { Dependencies, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { timeWiring } from './parts.js';

await timeWiring(async (classes, needs) => {
  classes.forEach((type, index) => {
    Dependencies(...needs[index].map((need) => classes[need]))(type);
    Injectable()(type);
  });
  @Module({ providers: classes })
  class Parts {}
  const context = await NestFactory.createApplicationContext(Parts, { logger: false });
  return (index) => context.get(classes[index]);
});
