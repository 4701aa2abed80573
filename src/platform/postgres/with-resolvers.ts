// Slonik 49 calls Promise.withResolvers, which Node 20 lacks. Slonik 47 runs on Node 20, but loses a pool
// slot with each dropped connection.
if (!('withResolvers' in Promise)) {
  Object.defineProperty(Promise, 'withResolvers', {
    configurable: true,
    writable: true,
    value() {
      const resolvers = {};
      const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
      return { promise, ...resolvers };
    },
  });
}

export {};
