"use strict";

const slider = document.getElementById("time");
const play = document.getElementById("play");
const moments = slider.dataset.moments.split("|");
// The last frame of each map is its src, so that the page shows it without scripts too.
const maps = [...document.querySelectorAll("img[data-earlier]")].map((image) => ({
    image,
    frames: [...image.dataset.earlier.split(" "), image.src],
}));
const MILLISECONDS_PER_FRAME = 200;
let timer = null;

function show() {
    document.getElementById("moment").textContent = moments[slider.value];
    for (const { image, frames } of maps) {
        image.src = frames[slider.value];
    }
}

function advance() {
    slider.value = (slider.valueAsNumber + 1) % moments.length;
    show();
}

function setPlaying(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(advance, MILLISECONDS_PER_FRAME) : null;
    play.textContent = playing ? "Pause" : "Play";
}

slider.addEventListener("input", () => {
    setPlaying(false);
    show();
});
play.addEventListener("click", () => setPlaying(timer === null));
