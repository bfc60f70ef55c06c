# Run npm run build first, on the same system and Node version as the image: the folder holds native modules.
FROM node:sample-node-slim
COPY --chown=node build /app
WORKDIR /app
USER node
ENV SERVER_HOST=0.0.0.0
EXPOSE 8080
CMD ["node", "main.js"]
