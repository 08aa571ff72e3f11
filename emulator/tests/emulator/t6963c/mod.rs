mod commands;
mod injection;
mod pins;
mod protocol;
mod traces;

use dotpanel_emulator::{
    BusError, T6963c,
    t6963c::{Bus, Config, Cycle},
};

const GRAPHIC_HOME: u16 = 0x0200;

/// A correct driver on whole cycles.
struct Host {
    panel: T6963c,
    bus: Bus,
}

impl Host {
    fn attach(panel: &T6963c) -> Self {
        Self { panel: panel.clone(), bus: panel.bus() }
    }

    fn new(config: Config) -> Self {
        Self::attach(&T6963c::new(config))
    }

    /// With both layers mapped and blank, and the display still off.
    fn cleared(config: Config, area: u16) -> Self {
        let mut host = Self::new(config);
        host.start(area).unwrap();
        host
    }

    fn start(&mut self, area: u16) -> Result<(), BusError> {
        self.wait(|status| status & 3 == 3 || status & 0x0C != 0)?;
        self.bus.write_command(0xB2)?;
        for (code, value) in
            [(0x40, 0), (0x41, area), (0x42, GRAPHIC_HOME), (0x43, area), (0x22, 2)]
        {
            self.send(&value.to_le_bytes(), code)?;
        }
        self.send(&[], 0x80)?;
        self.store(0, &[0; 0x20])?;
        self.store(GRAPHIC_HOME, &[0; 0x20])
    }

    fn wait(&mut self, is_ready: impl Fn(u8) -> bool) -> Result<u8, BusError> {
        for _ in 0..2_000 {
            let status = self.bus.read_status()?;
            if is_ready(status) {
                return Ok(status);
            }
        }
        panic!("the chip never became ready");
    }

    fn ready(&mut self, bits: u8) -> Result<u8, BusError> {
        self.wait(|status| status & bits == bits)
    }

    fn send(&mut self, operands: &[u8], code: u8) -> Result<(), BusError> {
        for &byte in operands {
            self.ready(3)?;
            self.bus.write_data(byte)?;
        }
        self.ready(3)?;
        self.bus.write_command(code)
    }

    fn run(&mut self, operands: &[u8], code: u8) {
        self.send(operands, code).unwrap();
    }

    fn store(&mut self, address: u16, bytes: &[u8]) -> Result<(), BusError> {
        self.send(&address.to_le_bytes(), 0x24)?;
        self.send(&[], 0xB0)?;
        for &byte in bytes {
            self.ready(8)?;
            self.bus.write_data(byte)?;
        }
        self.ready(8)?;
        self.bus.write_command(0xB2)
    }

    fn put(&mut self, address: u16, bytes: &[u8]) {
        self.store(address, bytes).unwrap();
    }

    fn fetch(&mut self, code: u8) -> u8 {
        self.run(&[], code);
        self.ready(3).unwrap();
        self.bus.read_data().unwrap()
    }

    /// The first byte of each row of the picture.
    fn left_column(&self) -> Vec<u8> {
        let picture = self.panel.picture();
        picture.as_bytes().iter().step_by(picture.width().div_ceil(8) as usize).copied().collect()
    }

    #[track_caller]
    fn assert_clean(&self) {
        assert_eq!((self.panel.faults(), self.panel.warnings()), (vec![], vec![]));
    }
}

/// Writes 0xA5 to address 0x0123.
const ONE_BYTE: [Cycle; 5] = {
    use Cycle::{Command, Data};
    [Data(0x23), Data(0x01), Command(0x24), Data(0xA5), Command(0xC0)]
};

/// C/D and the byte of a write.
fn write_of(cycle: Cycle) -> (bool, u8) {
    match cycle {
        Cycle::Command(code) => (true, code),
        Cycle::Data(byte) => (false, byte),
        _ => panic!("{cycle} is not a write"),
    }
}
