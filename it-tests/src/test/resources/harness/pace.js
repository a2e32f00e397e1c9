// Makes a page as uneven as a busy machine would, to bring out races. See docs/contributing.md.
window.slowDown = (paces, seed) => {
  let state = seed;
  const upTo = (most) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (state / 2 ** 32) * most;
  };

  const ways = {
    /** Responses and timers overtake frames. */
    frames() {
      const request = window.requestAnimationFrame;
      const waiting = new Map();
      let serial = 0;
      let due;
      const tick = (now) => {
        if (now < due) return request(tick);
        due = undefined;
        for (const id of [...waiting.keys()]) {
          const callback = waiting.get(id);
          waiting.delete(id);
          callback?.(now);
        }
      };
      window.requestAnimationFrame = (callback) => {
        if (due === undefined) {
          due = performance.now() + (upTo(1) < 0.3 ? upTo(200) : 0);
          request(tick);
        }
        waiting.set(++serial, callback);
        return serial;
      };
      window.cancelAnimationFrame = (id) => waiting.delete(id);
    },
    /** Frames and timers overtake responses. */
    network() {
      const { send } = XMLHttpRequest.prototype;
      XMLHttpRequest.prototype.send = function (body) {
        setTimeout(() => send.call(this, body), upTo(1) < 0.5 ? upTo(250) : 0);
      };
    },
    /** Timers run out between two steps of one gesture. */
    stalls() {
      const stall = () => {
        for (const end = performance.now() + upTo(300); performance.now() < end; );
        setTimeout(stall, upTo(700));
      };
      setTimeout(stall, upTo(700));
    },
    // These two act outside the page.
    server() {},
    user() {},
  };
  for (const pace of paces.split(',')) ways[pace]();
};
