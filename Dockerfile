# The full image has the compiler that better-sqlite3 needs where it has no binary to download.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
# Installing also builds.
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts && rm -r src scripts

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/dist/cli/main.js /usr/local/bin/lemongrove && install -d -o node -g node /data
ENV NODE_ENV=production LEMONGROVE_DATA_DIR=/data LEMONGROVE_HOST=0.0.0.0 LEMONGROVE_PORT=3000
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
# The first start adds WordNet, and answers 503 meanwhile.
HEALTHCHECK --start-period=5m CMD node -e "fetch('http://127.0.0.1:' + process.env.LEMONGROVE_PORT + '/api/v1/health').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["lemongrove"]
CMD ["serve"]
