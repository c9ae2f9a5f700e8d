export interface Message {
  type: string;
  payload?: Record<string, unknown>;
}

interface Listeners {
  onOpen(): void;
  onMessage(message: Message): void;
  /** `failures` counts the attempts since the server was last heard. */
  onDown(failures: number): void;
}

const FIRST_DELAY = 250;
/** Under the server's grace, so that a player who keeps trying stays in the round. */
const LONGEST_DELAY = 3000;
const CHECK_MILLISECONDS = 4000;

/** A WebSocket that comes back by itself. A browser hides the server's pings, so it sends its own. */
export class Line {
  #socket: WebSocket | undefined;
  #retry: number | undefined;
  #check: number | undefined;
  #failures = 0;

  constructor(
    private readonly url: string,
    private readonly listeners: Listeners,
  ) {}

  /** Connects now, unless there is a connection. */
  open(): void {
    if (this.#socket) return;
    clearTimeout(this.#retry);
    const socket = new WebSocket(this.url);
    this.#socket = socket;
    let isHeard = true;
    this.#check = setInterval(() => {
      if (!isHeard) return this.#drop();
      isHeard = false;
      this.send({ type: 'ping' });
    }, CHECK_MILLISECONDS);
    socket.onopen = () => this.listeners.onOpen();
    socket.onclose = () => this.#drop();
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data) as Message;
      isHeard = true;
      if (message.type !== 'error') this.#failures = 0;
      this.listeners.onMessage(message);
    };
  }

  /** False when there is no connection to send it on. */
  send(message: Message): boolean {
    if (this.#socket?.readyState !== WebSocket.OPEN) return false;
    this.#socket.send(JSON.stringify(message));
    return true;
  }

  close(): void {
    clearTimeout(this.#retry);
    clearInterval(this.#check);
    if (this.#socket) Object.assign(this.#socket, { onopen: null, onclose: null, onmessage: null }).close();
    this.#socket = undefined;
  }

  #drop(): void {
    this.close();
    // The jitter keeps a whole classroom from coming back in the same instant.
    const delay = Math.min(LONGEST_DELAY, FIRST_DELAY * 2 ** this.#failures) * (0.5 + Math.random() / 2);
    this.#retry = setTimeout(() => this.open(), delay);
    this.listeners.onDown(++this.#failures);
  }
}
