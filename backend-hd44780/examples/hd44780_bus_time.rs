//! Prints how long flushes take on an emulated 20x4 module, by wiring.

use dotpanel_emulator::{
    BusError, Hd44780,
    hd44780::{self, Config, Line},
};
use dotpanel_hd44780::{
    Backend, Backpack, Bus, ControlPins, Display, Error, GpioBus, OpenDrain, Panel, Pcf8574Bus,
    Text,
};

type Outcome = Result<(), Error<BusError>>;

fn measure(name: &str, module: &Hd44780, bus: impl Bus<Error = BusError>) -> Outcome {
    let mut display = Display::new(bus, Panel::LCD_20X4);
    let mut text = Text::<20, 4>::new();
    let page = "x".repeat(80);
    print!("| {name} |");
    for (change, repair_period) in [("", 0), (&page, 0), ("y", 0), ("ł", 0), ("", 1)] {
        text.set_position(0, 0);
        text.print(change);
        display.set_self_repair_period(repair_period);
        let start = module.elapsed();
        display.flush(&mut text)?;
        print!(" {:.2} |", (module.elapsed() - start).as_secs_f64() * 1e3);
    }
    println!();
    assert_eq!(module.check(), Ok(()));
    Ok(())
}

fn gpio<const N: usize>(name: &str, reads: bool) -> Outcome {
    let module = Hd44780::new(Config::new(20, 4));
    let data = std::array::from_fn(|pin| OpenDrain(module.open_drain_pin((8 - N + pin) as u8)));
    let [rs, rw, e] = [Line::Rs, Line::Rw, Line::E].map(|line| module.pin(line));
    let control = if reads { ControlPins::new(rs, rw, e) } else { ControlPins::write_only(rs, e) };
    measure(name, &module, GpioBus::<_, _, _, N>::new(data, control, module.delay()))
}

fn main() -> Outcome {
    println!(
        "| Wiring | Start-up | All 80 cells | One cell | One cell with a new glyph | Repair |"
    );
    println!("|---|---|---|---|---|---|");
    gpio::<8>("8-bit, busy flag", true)?;
    gpio::<4>("4-bit, busy flag", true)?;
    gpio::<4>("4-bit, write-only", false)?;

    let module = Hd44780::new(Config::new(20, 4));
    let i2c = module.pcf8574(0x27, hd44780::Backpack::YwRobot);
    measure(
        "PCF8574 at 100 kHz",
        &module,
        Pcf8574Bus::new(i2c, 0x27, Backpack::YWROBOT, module.delay()),
    )?;
    println!("\nA display takes {} bytes and its bus.", size_of::<Display<()>>());
    Ok(())
}
