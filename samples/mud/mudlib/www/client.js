// Plays a mud over a websocket. It speaks just enough telnet to hide passwords, and shows ANSI
// colours. Whatever the mud sends goes into the page as text, never as markup.

const [SE, SB, WILL, WONT, DO, IAC] = [240, 250, 251, 252, 253, 255];
const [DONT, ECHO] = [254, 1];
const MOST_PIECES = 5000;

const element = (id) => document.getElementById(id);
const [screen, line] = [element("screen"), element("line")];
const history = [];
let recalled = 0;
let socket;

function show(text, className) {
  const atEnd = screen.scrollHeight - screen.scrollTop - screen.clientHeight < 40;
  screen.append(Object.assign(document.createElement("span"), { textContent: text, className }));
  if (screen.childElementCount > MOST_PIECES) screen.firstChild.remove();
  if (atEnd) screen.scrollTop = screen.scrollHeight;
}

/** Gives a function that shows text, keeping back an escape sequence until all of it has come. */
function ansiPrinter() {
  let [unfinished, bold, colour] = ["", "", ""];
  return (received) => {
    const all = unfinished + received.replace(/[\r\0]/g, "");
    unfinished = all.match(/\x1b(\[[\d;]{0,20})?$/)?.[0] ?? "";
    all.slice(0, all.length - unfinished.length).split(/\x1b\[([\d;]*)m/).forEach((piece, index) => {
      if (index % 2 === 0) {
        if (piece) show(piece, `${bold} ${colour}`);
        return;
      }
      for (const code of piece.split(";").map(Number)) {
        if (code === 0) bold = colour = "";
        else if (code === 1) bold = "bold";
        else if (code >= 30 && code <= 37) colour = `colour${code - 30}`;
      }
    });
  };
}

function negotiate(verb, option) {
  if (option === ECHO && (verb === WILL || verb === WONT)) {
    line.type = verb === WILL ? "password" : "text";
    socket.send(Uint8Array.of(IAC, verb === WILL ? DO : DONT, ECHO));
  } else if (verb === WILL || verb === DO) {
    socket.send(Uint8Array.of(IAC, verb === WILL ? DONT : WONT, option));
  }
}

/** Is fed one byte at a time, and adds those that are text to `text`. */
function* telnetReader(text) {
  for (;;) {
    const byte = yield;
    const command = byte === IAC ? yield : null;
    if (command === null || command === IAC) text.push(byte);
    else if (command >= WILL) negotiate(command, yield);
    else if (command === SB) while ((yield) !== IAC || (yield) !== SE);
  }
}

function setState(status, playing) {
  element("status").textContent = status;
  element("reconnect").hidden = status !== "Disconnected";
  line.disabled = !playing;
  line.type = "text";
  line.value = "";
  line.focus();
}

function connect() {
  const text = [];
  const [reader, decoder, print] = [telnetReader(text), new TextDecoder(), ansiPrinter()];
  reader.next();
  setState("Connecting…", false);
  socket = new WebSocket(`${location.protocol.replace("http", "ws")}//${location.host}/`, "telnet");
  socket.binaryType = "arraybuffer";
  socket.onopen = () => setState("Connected", true);
  socket.onclose = () => setState("Disconnected", false);
  socket.onmessage = ({ data }) => {
    for (const byte of new Uint8Array(data)) reader.next(byte);
    print(decoder.decode(Uint8Array.from(text.splice(0)), { stream: true }));
  };
}

element("form").onsubmit = (event) => {
  event.preventDefault();
  if (line.disabled) return;
  if (line.type === "text") {
    show(`${line.value}\n`, "typed");
    if (line.value) recalled = history.push(line.value);
  }
  socket.send(new TextEncoder().encode(`${line.value}\r\n`));
  line.value = "";
  screen.scrollTop = screen.scrollHeight;
};

line.onkeydown = (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step || line.type !== "text") return;
  event.preventDefault();
  recalled = Math.max(0, Math.min(history.length, recalled + step));
  line.value = history[recalled] ?? "";
};

element("reconnect").onclick = connect;
connect();
