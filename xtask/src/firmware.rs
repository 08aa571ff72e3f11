//! `cargo xtask firmware`: builds both examples, and checks the nRF51's pins in QEMU.

use crate::{
    demo::{Dots, HEIGHT, WIDTH},
    elf::Image,
    qemu::{self, Machine, number_after},
    setup::{Cross, ensure, packages::QEMU},
    shell::Run,
    workspace::output,
};
use anyhow::{Context, Result, ensure};
use dotpanel_emulator::{
    T6963c,
    t6963c::{Config, Line},
};
use std::{fs, path::Path};

pub(crate) const NRF51: &str = "examples/firmware/nrf51";
pub(crate) const PICO: &str = "examples/firmware/pico";

const APP: &str = "reference";

/// Into the settings, through an edit and back. The firmware takes each key's first letter.
const KEYS: [&str; 7] = ["ok", "up", "ok", "down", "ok", "down", "back"];

/// P0.08 and up; the data lines come before them.
const CONTROL_LINES: [Line; 5] = [Line::Cd, Line::Wr, Line::Rd, Line::Ce, Line::Reset];

/// The UART's registers EVENTS_RXDRDY, which the main loop reads once a round, and RXD.
const UART_POLL: u32 = 0x108;
const UART_BYTE: u32 = 0x518;

/// The rounds of the main loop without a pin change after which a frame is complete.
const QUIET_ROUNDS: u32 = 3;

pub(crate) fn run() -> Result<()> {
    ensure(&[QEMU])?;
    let (cross, folder) = (Cross::get()?, output("firmware")?);
    for (name, source) in [("nrf51", NRF51), ("pico", PICO)] {
        cross.cargo("build", source).arg("--release").run()?;
        let elf = folder.join(format!("{name}.elf"));
        fs::copy(cross.binary(name), &elf)?;
        let Image { flash, statics, .. } = Image::load(&elf)?;
        println!("target/firmware/{name}.elf: {flash} bytes of flash, {statics} of statics");
    }

    let pictures = pictures_from_pins(&folder.join("nrf51.elf"))?;
    pictures[KEYS.len()].save_png(&folder.join("nrf51.png"))?;
    ensure!(pictures[0] != pictures[1], "the first key did nothing");
    for (count, picture) in pictures.iter().enumerate() {
        let keys = KEYS[..count].join(" ");
        let differs = || format!("the nRF51 differs from the simulator after \"{keys}\"");
        picture.expect(&Dots::simulated(APP, &keys)?).with_context(differs)?;
    }
    println!(
        "target/firmware/nrf51.png: the nRF51's pins in QEMU give the simulator's picture at \
         the start and after each of \"{}\"",
        KEYS.join(" ")
    );
    Ok(())
}

/// What a panel on the pins shows at the start and after each key.
fn pictures_from_pins(elf: &Path) -> Result<Vec<Dots>> {
    let mut command = qemu::microbit(elf);
    // At a nanosecond an instruction the firmware's clock all but stands, like the simulator's.
    command.args(["-icount", "shift=0", "-monitor", "none", "-serial", "stdio"]);
    command.args(["-trace", "nrf51_gpio_update_output_irq", "-trace", "nrf51_uart_read"]);
    let mut board = Board {
        machine: Machine::start(&mut command)?,
        panel: T6963c::new(Config::new(WIDTH, HEIGHT)),
    };

    let mut pictures = vec![board.settled_picture()?];
    for key in KEYS {
        board.machine.send(&key[..1])?;
        while board.step()? != Event::KeyRead {}
        pictures.push(board.settled_picture()?);
    }
    ensure!(!board.panel.showed_garbage(), "the panel showed its power-up garbage");
    Ok(pictures)
}

/// The microcontroller, and the panel on its pins.
struct Board {
    machine: Machine,
    panel: T6963c,
}

#[derive(PartialEq)]
enum Event {
    PinChanged,
    Polled,
    KeyRead,
    Other,
}

impl Board {
    /// Acts on one line of the log.
    fn step(&mut self) -> Result<Event> {
        let line = self.machine.line()?;
        if let Some((pin, level)) = number_after(line, "line ").zip(number_after(line, "value ")) {
            let Some(line) = Line::DATA.into_iter().chain(CONTROL_LINES).nth(pin as usize) else {
                return Ok(Event::Other);
            };
            // A pin that is not driven is logged as -1, and is pulled high.
            self.panel.set_line(line, level != 0);
            return Ok(Event::PinChanged);
        }
        Ok(match number_after(line, "addr ") {
            Some(UART_POLL) => Event::Polled,
            Some(UART_BYTE) => Event::KeyRead,
            _ => Event::Other,
        })
    }

    fn settled_picture(&mut self) -> Result<Dots> {
        let mut quiet_rounds = 0;
        while quiet_rounds < QUIET_ROUNDS {
            match self.step()? {
                Event::PinChanged => quiet_rounds = 0,
                Event::Polled => quiet_rounds += 1,
                Event::KeyRead | Event::Other => {}
            }
        }
        self.panel.check().context("the emulated panel found a fault")?;
        Ok(Dots::from(&self.panel))
    }
}
