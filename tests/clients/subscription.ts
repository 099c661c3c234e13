// Subscribes over a WebSocket as a browser would, with the key in the first message.
import assert from "node:assert/strict";
import { createClient, type Client } from "graphql-ws";
import WebSocket from "ws";
import { authorization, client, url } from "./server.js";

const query = "subscription { listChanged { to added { id } } }";

function connect(key: string): Client {
  return createClient({ url: url.replace("http", "ws"), webSocketImpl: WebSocket, connectionParams: { authorization: key }, retryAttempts: 0 });
}

await assert.rejects(connect("Bearer wrong").iterate({ query }).next(), { code: 4403 });

const socket = connect(authorization);
const next = socket.iterate<{ listChanged: { to: number; added: unknown[] } }>({ query }).next();

// The protocol does not confirm a subscription, so lists are made until one is heard of.
let heard;
for (let attempt = 0; attempt < 100 && !heard; attempt++) {
  await client.request(`mutation { generateList(kind: INCLUSION, input: {}, limit: 3, campaign: "try ${attempt}") { listId } }`);
  heard = await Promise.race([next, new Promise<undefined>((resolve) => setTimeout(resolve, 200))]);
}

assert.equal(heard?.value.data.listChanged.added.length, 3);
await socket.dispose();
