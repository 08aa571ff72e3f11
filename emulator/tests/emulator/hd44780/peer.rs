//! The `hd44780-driver` crate, which was written against real modules.

use dotpanel_emulator::{
    BusError, Delay, FaultKind, Hd44780, I2cBus, Pin,
    hd44780::{Backpack, Config, Line},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::{blocking, digital::v2};
use hd44780_driver::{Direction, HD44780, bus::DataBus};

use super::text;

/// Gives an embedded-hal 1.0 part the traits of 0.2.
struct Old<T>(T);

impl v2::OutputPin for Old<Pin> {
    type Error = BusError;

    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl blocking::delay::DelayUs<u16> for Old<Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl blocking::delay::DelayMs<u8> for Old<Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

impl blocking::i2c::Write for Old<I2cBus> {
    type Error = BusError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), BusError> {
        self.0.write(address, bytes)
    }
}

/// The crate leaves set-up and hold times to the slowness of the MCU, and its 8-bit start-up
/// leans on the chip's own reset.
fn module(oscillator_hz: u32) -> Hd44780 {
    let module = Hd44780::new(
        Config::new(20, 4).with_power_on_reset(true).with_oscillator_hz(oscillator_hz),
    );
    module.set_pin_time_ns(125);
    module
}

fn four_bit(module: &Hd44780) -> HD44780<impl DataBus> {
    let [_, _, _, _, d4, d5, d6, d7, rs, e] = pins(module);
    HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut Old(module.delay())).unwrap()
}

fn pins(module: &Hd44780) -> [Old<Pin>; 10] {
    std::array::from_fn(|index| match index {
        8 => Old(module.pin(Line::Rs)),
        9 => Old(module.pin(Line::E)),
        bit => Old(module.pin(Line::Data(bit as u8))),
    })
}

fn exercise(module: &Hd44780, mut lcd: HD44780<impl DataBus>) {
    let delay = &mut Old(module.delay());
    lcd.write_str("gone", delay).unwrap();
    lcd.clear(delay).unwrap();
    for (address, word) in [(0x00, "one"), (0x40, "two"), (0x14, "three"), (0x54, "four")] {
        lcd.set_cursor_pos(address, delay).unwrap();
        lcd.write_str(word, delay).unwrap();
    }
    assert_eq!(text(module), "one|two|three|four");
    lcd.shift_display(Direction::Right, delay).unwrap();
    assert_eq!(text(module), " one| two| three| four");
    assert_eq!(module.check(), Ok(()));
}

#[test]
fn it_works_on_four_bits() {
    let module = module(270_000);
    exercise(&module, four_bit(&module));
}

#[test]
fn it_works_on_eight_bits() {
    let module = module(270_000);
    let [d0, d1, d2, d3, d4, d5, d6, d7, rs, e] = pins(&module);
    let lcd = HD44780::new_8bit(rs, e, d0, d1, d2, d3, d4, d5, d6, d7, &mut Old(module.delay()));
    exercise(&module, lcd.unwrap());
}

#[test]
fn it_works_on_a_backpack() {
    let module = module(270_000);
    let i2c = Old(module.pcf8574(0x27, Backpack::YwRobot));
    exercise(&module, HD44780::new_i2c(i2c, 0x27, &mut Old(module.delay())).unwrap());
    assert!(module.is_backlight_on());
}

#[test]
fn its_wait_after_clear_is_too_short_for_the_slowest_oscillator() {
    let module = module(190_000);
    four_bit(&module);
    assert!(matches!(module.check().unwrap_err().kind(), FaultKind::WriteWhileBusy(_)));
}
