window.SwaggerUIBundle({
  dom_id: '#docs',
  url: 'openapi.json',
  deepLinking: true,
  // By default it sends the contract's address to an outside validator.
  validatorUrl: null,
});
