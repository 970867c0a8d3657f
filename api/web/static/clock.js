// A quiz's countdown. It counts from the server's figure, never from the device's time of day.
"use strict";

class Clock {
  constructor(work, face) {
    Object.assign(this, { work, face });
    this.set(Number(face.dataset.seconds));
    this.tick();
  }

  set(seconds) {
    this.endsAt = performance.now() + 1000 * seconds;
  }

  get secondsLeft() {
    return Math.max(0, Math.ceil((this.endsAt - performance.now()) / 1000));
  }

  async tick() {
    const { work, face, secondsLeft: left } = this;
    if (work.stopped) return;
    const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
    const two = (number) => String(number).padStart(2, "0");
    const time = hours ? `${hours}:${two(minutes)}:${two(seconds)}` : `${minutes}:${two(seconds)}`;
    face.textContent = !left ? "Time is up" : hours >= 48 ? `${Math.floor(hours / 24)} days left` : `${time} left`;
    face.classList.toggle("short", left <= 300);
    const passed = [60, 300].find((mark) => left <= mark && this.lastShown > mark);
    if (passed) work.find("#clock-warning").textContent = passed === 60 ? "One minute left" : "Five minutes left";
    this.lastShown = left;
    if (work.form) work.form.inert = !left;
    if (left) return setTimeout(() => this.tick(), 250);
    await work.drafts.save();
    setTimeout(() => (this.secondsLeft ? this.tick() : this.showEnd()), this.secondsLeft ? 0 : 2000);
  }

  // The server allows a few seconds' grace, so its page is asked for until it shows the quiz as closed.
  async showEnd() {
    const { work } = this;
    const page = await work.desk.load(work.desk.address);
    if (work.stopped) return;
    if (!page) work.warn("Time is up, and the server cannot be reached. The answers that were saved are handed in for you.");
    else if (page.holdsWork && !page.content.querySelector("#clock")) return work.desk.show(page);
    this.tick();
  }
}
