// What real body parsers make of a post.
import { Readable } from "node:stream";
import { promisify } from "node:util";
import multipart from "@fastify/multipart";
import Fastify from "fastify";
import { HonoRequest } from "hono/request";
import multer from "multer";

export function formDataOf(query: string): FormData {
  const post = new FormData();
  for (const [name, text] of new URLSearchParams(query)) post.append(name, text);
  return post;
}

export function fromHono(body: FormData): Promise<object> {
  return new HonoRequest(new Request("http://localhost/", { method: "POST", body })).parseBody({ dot: true });
}

export async function fromMulter(post: FormData): Promise<object> {
  const encoded = new Response(post);
  const bytes = Buffer.from(await encoded.arrayBuffer());
  const headers = { ...Object.fromEntries(encoded.headers), "content-length": String(bytes.length) };
  const request = Object.assign(Readable.from(bytes), { headers, body: {} });
  await promisify(multer().none())(request, {});
  return request.body;
}

export async function fromFastify(body: FormData, options = {}): Promise<object> {
  let parsed: unknown;
  const app = Fastify().register(multipart, { attachFieldsToBody: true, ...options });
  app.post("/", (request) => {
    parsed = request.body;
    return "";
  });
  await app.inject({ method: "POST", url: "/", body });
  await app.close();
  return parsed as object;
}
