# The Node relay. No Docker engine has built this file: see docs/edge.md for what was checked.
FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
USER node
ENV NODE_ENV=production PORT=8787
EXPOSE 8787
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"
# With no shell between, SIGTERM reaches the relay, which then finishes its requests.
ENTRYPOINT ["node", "dist/cli.js", "serve", "--host", "0.0.0.0"]
