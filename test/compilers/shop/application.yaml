shop:
  name: Corner
  tax-rate: 0.25
