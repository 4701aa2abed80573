FROM node:24-slim AS build
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm run build
# The one peer is the embedded Postgres, which production does not use.
RUN npm ci --ignore-scripts --omit=dev --omit=peer

FROM node:24-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/generated generated
COPY --from=build /app/openapi openapi
COPY --from=build /app/src/migrations src/migrations
ENV NODE_ENV=production HOST=0.0.0.0
USER node
EXPOSE 3000
ENTRYPOINT ["node", "dist/cli.js"]
CMD ["serve"]
