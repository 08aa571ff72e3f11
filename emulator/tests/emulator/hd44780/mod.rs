mod backpacks;
mod faults;
mod instructions;
mod peer;

use dotpanel_emulator::{
    Hd44780,
    hd44780::{Config, Line},
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};

/// A correct driver that polls the busy flag.
struct Host {
    module: Hd44780,
    four_bit: bool,
    enable: Line,
}

impl Host {
    /// Waits for power, and sends nothing.
    fn new(config: Config, four_bit: bool) -> Self {
        let module = Hd44780::new(config);
        module.set_pin_time_ns(500);
        module.delay().delay_ms(40);
        Self { module, four_bit, enable: Line::E }
    }

    fn started(config: Config, four_bit: bool) -> Self {
        let host = Self::new(config, four_bit);
        host.start();
        host
    }

    fn start(&self) {
        let nibbles = [(0x30, 4_100), (0x30, 100), (0x30, 59), (0x20, 59)];
        for &(lines, us) in &nibbles[..3 + usize::from(self.four_bit)] {
            self.strobe(false, Some(lines));
            self.module.delay().delay_us(us);
        }
        self.run(&[if self.four_bit { 0x28 } else { 0x38 }, 0x08, 0x01, 0x06, 0x0C]);
    }

    fn set(&self, line: Line, high: bool) {
        self.module.pin(line).set_state(high.into()).unwrap();
    }

    /// One pulse of E that writes `lines`, or else reads.
    fn strobe(&self, rs: bool, lines: Option<u8>) -> u8 {
        let mut port = self.module.port();
        match lines {
            Some(lines) => port.write(lines).and(port.set_as_output()).unwrap(),
            None => port.set_as_input().unwrap(),
        }
        self.set(Line::Rs, rs);
        self.set(Line::Rw, lines.is_none());
        self.set(self.enable, true);
        let sample = port.read().unwrap();
        self.set(self.enable, false);
        sample
    }

    fn transfer(&self, rs: bool, byte: Option<u8>) -> u8 {
        let first = self.strobe(rs, byte);
        match self.four_bit {
            true => (first & 0xF0) | (self.strobe(rs, byte.map(|byte| byte << 4)) >> 4),
            false => first,
        }
    }

    /// Returns the address counter as the busy flag falls.
    fn wait(&self) -> u8 {
        let mut polls = (0..2_000).map(|_| self.transfer(false, None));
        polls.find(|status| status & 0x80 == 0).expect("the chip never became ready")
    }

    fn address(&self) -> u8 {
        self.wait();
        self.module.delay().delay_us(6);
        self.wait()
    }

    fn send(&self, rs: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.wait();
            self.transfer(rs, Some(byte));
        }
    }

    fn run(&self, codes: &[u8]) {
        self.send(false, codes);
    }

    fn put(&self, address_code: u8, bytes: &[u8]) {
        self.run(&[address_code]);
        self.send(true, bytes);
    }

    fn read(&self) -> u8 {
        self.wait();
        self.transfer(true, None)
    }

    fn first_cell(&self) -> [u8; 8] {
        let picture = self.module.picture();
        let stride = picture.width().div_ceil(8) as usize;
        std::array::from_fn(|row| picture.as_bytes()[row * stride] >> 3)
    }
}

/// The rows without trailing spaces, joined by `|`.
fn text(module: &Hd44780) -> String {
    module.text_rows().iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("|")
}
