use dotpanel_emulator::{
    BusError, Hd44780, I2cBus, Injection, TimingRule, When,
    hd44780::{Backpack, Config},
};
use embedded_hal_async::{delay::DelayNs, i2c::I2c};

use super::text;
use crate::{assert_breaks_only, poll_up_to};

/// The pins of RS, R/W and E, the shift of the nibble, and the pins that light the backlight.
#[derive(Clone, Copy)]
struct Map(Backpack, [u8; 3], u8, u8);

const USUAL: Map = Map(Backpack::YwRobot, [0x01, 0x02, 0x04], 4, 0x08);

fn connect(map: Map) -> (Hd44780, I2cBus) {
    let module = Hd44780::new(Config::new(16, 2));
    let i2c = module.pcf8574(0x27, map.0);
    (module, i2c)
}

async fn greet(module: &Hd44780, i2c: &mut I2cBus, map: Map) -> Result<(), BusError> {
    let Map(_, [rs, _, enable], shift, light) = map;
    let start = [3, 3, 3, 2, 2, 8, 0, 1, 0, 6, 0, 0xC].map(|nibble| (0, nibble));
    i2c.write(0x27, &[light]).await?;
    for (rs, nibble) in start.into_iter().chain([4, 8, 6, 9].map(|nibble| (rs, nibble))) {
        module.delay().delay_ms(15).await;
        let pins = nibble << shift | rs | light;
        i2c.write(0x27, &[pins, pins | enable, pins]).await?;
    }
    Ok(())
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    poll_up_to(1_000, future).unwrap()
}

#[test]
fn all_four_pin_maps_write_read_and_light() -> Result<(), BusError> {
    for map in [
        USUAL,
        Map(Backpack::Lcm1602, [0x01, 0x02, 0x04], 4, 0),
        Map(Backpack::Mjkdz, [0x40, 0x20, 0x10], 0, 0),
        Map(Backpack::Lcdxio, [0x10, 0x20, 0x40], 0, 0),
    ] {
        let (module, mut i2c) = connect(map);
        finish(greet(&module, &mut i2c, map))?;
        assert!(module.is_backlight_on());

        let Map(_, [_, rw, enable], shift, light) = map;
        let dark = light ^ if shift == 0 { 0x80 } else { 0x08 };
        let (pins, mut nibbles) = (0x0F << shift | rw | dark, [0, 0]);
        for nibble in nibbles.chunks_mut(1) {
            finish(i2c.write_read(0x27, &[pins, pins | enable], nibble))?;
        }
        assert_eq!(nibbles.map(|pins| pins >> shift & 0x0F), [0, 2]);
        assert!(!module.is_backlight_on());
        assert_eq!((text(&module), module.check()), ("Hi|".into(), Ok(())));
    }
    Ok(())
}

#[test]
fn raising_rs_together_with_e_is_too_soon() -> Result<(), BusError> {
    let (module, mut i2c) = connect(USUAL);
    finish(greet(&module, &mut i2c, USUAL))?;
    finish(i2c.write(0x27, &[0x08, 0x0D, 0x09]))?;
    assert_breaks_only(&module, TimingRule::AddressSetup);
    Ok(())
}

#[test]
fn a_blind_start_is_clean_after_a_cut_at_every_byte() {
    let cuts = [Injection::ErrorBefore, Injection::ErrorAfter, Injection::McuRestart];
    for (byte, cut) in (0..66).flat_map(|byte| cuts.map(|cut| (byte, cut))) {
        let (module, mut i2c) = connect(USUAL);
        finish(greet(&module, &mut i2c, USUAL)).unwrap();
        module.inject_at(When::Operation(byte), cut);
        assert!(finish(greet(&module, &mut i2c, USUAL)).is_err());
        if cut == Injection::McuRestart {
            i2c = module.pcf8574(0x27, USUAL.0);
        }
        finish(greet(&module, &mut i2c, USUAL)).unwrap();
        assert_eq!((text(&module), module.check()), ("Hi|".into(), Ok(())), "{cut:?} at {byte}");
    }
}

#[test]
fn a_blind_start_is_clean_after_a_drop_at_every_poll() {
    for polls in 0..83 {
        let (module, mut i2c) = connect(USUAL);
        assert_eq!(poll_up_to(polls, greet(&module, &mut i2c, USUAL)), None);
        finish(greet(&module, &mut i2c, USUAL)).unwrap();
        assert_eq!((text(&module), module.check()), ("Hi|".into(), Ok(())), "{polls}");
    }
}

#[test]
fn a_missing_backpack_does_not_answer() {
    let (module, mut i2c) = connect(USUAL);
    module.inject(Injection::MissingExpander);
    assert_eq!(finish(i2c.write(0x27, &[0])), Err(BusError::NoAcknowledge));
}
