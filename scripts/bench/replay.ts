import { connect, type Socket } from 'node:net';
import type { Cleanup } from '../../src/platform/cleanup.js';
import type { Answer } from '../../test/support/http.js';

function isWhole(text: string): boolean {
  const length = /^content-length: (\d+)\r\n[^]*?^\r\n/im.exec(text);
  return length
    ? text.length >= length.index + length[0].length + Number(length[1])
    : text.endsWith('\r\n0\r\n\r\n');
}

/** Posts the same bytes at each call. Node's HTTP client costs about as much as a refusal, and would set the pace. */
export function replay(cleanup: Cleanup, url: string, body: object): () => Promise<Answer> {
  const [{ host, hostname, port, pathname }, json] = [new URL(url), JSON.stringify(body)];
  const request = Buffer.from(
    `POST ${pathname} HTTP/1.1\r\nHost: ${host}\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`,
  );
  const idle = new Set<Socket>();
  cleanup.add(() => idle.forEach((socket) => socket.destroy()));

  function open(): Socket {
    const socket = connect(Number(port), hostname).setEncoding('latin1');
    return socket.once('end', () => idle.delete(socket));
  }

  return () =>
    new Promise((resolve) => {
      const [socket = open()] = idle;
      idle.delete(socket);
      let text = '';
      socket.on('data', function read(chunk: string) {
        if (!isWhole((text += chunk))) return;
        idle.add(socket.off('data', read));
        resolve({ status: Number(text.slice(9, 12)), text });
      });
      socket.write(request);
    });
}
