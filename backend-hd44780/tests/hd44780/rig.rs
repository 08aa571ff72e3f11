//! Emulated modules, and every way to wire one.

use dotpanel_emulator::{
    self as emulator, BusError,
    hd44780::{self as chip, Config, Line, Supply},
};
use dotpanel_hd44780::{Backpack, Bus, Controller, FlexPin, Hd44780, Panel, Register, Rom, Wiring};
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

pub(crate) type Module = emulator::Hd44780;
pub(crate) type Display = Hd44780<AnyBus>;

/// The slowest module that the datasheet allows.
pub(crate) fn config(panel: Panel) -> Config {
    Config::new(panel.columns(), panel.rows())
        .split_row(panel.with_rom(Rom::A00) == Panel::LCD_16X1)
        .rom(if panel.rom() == Rom::A00 { chip::Rom::A00 } else { chip::Rom::A02 })
        .supply(Supply::ThreeVolts)
        .oscillator_hz(190_000)
}

pub(crate) fn start(panel: Panel, wires: Wires) -> (Module, Display) {
    let module = Module::new(config(panel));
    let display = Hd44780::new(wires.bus(&module), panel);
    (module, display)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wires {
    WriteOnly4,
    WriteOnly8,
    Flex4,
    Flex8,
    OpenDrain4,
    OpenDrain8,
    I2c(Backpack, chip::Backpack),
}

pub(crate) const USUAL_BACKPACK: Wires = Wires::I2c(Backpack::YWROBOT, chip::Backpack::YwRobot);

pub(crate) const BACKPACKS: [Wires; 4] = [
    USUAL_BACKPACK,
    Wires::I2c(Backpack::LCM1602, chip::Backpack::Lcm1602),
    Wires::I2c(Backpack::MJKDZ, chip::Backpack::Mjkdz),
    Wires::I2c(Backpack::LCDXIO, chip::Backpack::Lcdxio),
];

/// Every wiring that can drive `panel`: a backpack has no pin for E2.
pub(crate) fn wirings(panel: Panel) -> Vec<Wires> {
    use Wires::*;
    let mut all = vec![WriteOnly4, WriteOnly8, Flex4, Flex8, OpenDrain4, OpenDrain8];
    all.extend(BACKPACKS.iter().filter(|_| panel.controllers().len() == 1));
    all
}

/// Evaluates `$body` with `$bus` bound to a bus of the wiring's own type.
macro_rules! with_bus {
    ($wires:expr, $module:expr, |$bus:ident| $body:expr) => {{
        use dotpanel_emulator::hd44780::Line;
        use dotpanel_hd44780::{Gpio, OpenDrain, Pcf8574};
        use $crate::rig::{Flex, Wires, data_pins};
        let module: &$crate::rig::Module = $module;
        let [rs, rw, e, e2] = [Line::Rs, Line::Rw, Line::E, Line::E2].map(|line| module.pin(line));
        let delay = module.delay();
        let output = |bit| module.pin(Line::Data(bit));
        let flex = |bit| Flex(module.flex_pin(bit));
        let open_drain = |bit| OpenDrain(module.open_drain_pin(bit));
        match $wires {
            Wires::WriteOnly4 => {
                let $bus = Gpio::write_only(rs, e, data_pins::<_, 4>(output), delay).with_e2(e2);
                $body
            }
            Wires::WriteOnly8 => {
                let $bus = Gpio::write_only(rs, e, data_pins::<_, 8>(output), delay).with_e2(e2);
                $body
            }
            Wires::Flex4 => {
                let $bus = Gpio::new(rs, rw, e, data_pins::<_, 4>(flex), delay).with_e2(e2);
                $body
            }
            Wires::Flex8 => {
                let $bus = Gpio::new(rs, rw, e, data_pins::<_, 8>(flex), delay).with_e2(e2);
                $body
            }
            Wires::OpenDrain4 => {
                let $bus = Gpio::new(rs, rw, e, data_pins::<_, 4>(open_drain), delay).with_e2(e2);
                $body
            }
            Wires::OpenDrain8 => {
                let $bus = Gpio::new(rs, rw, e, data_pins::<_, 8>(open_drain), delay).with_e2(e2);
                $body
            }
            Wires::I2c(ours, theirs) => {
                let i2c = module.pcf8574(0x27, theirs).clock_hz(400_000);
                let $bus = Pcf8574::new(i2c, 0x27, ours, delay);
                $body
            }
        }
    }};
}

pub(crate) fn data_pins<P, const N: usize>(pin: impl Fn(u8) -> P) -> [P; N] {
    std::array::from_fn(|index| pin((8 - N + index) as u8))
}

impl Wires {
    pub(crate) fn bus(self, module: &Module) -> AnyBus {
        with_bus!(self, module, |bus| AnyBus(Box::new(bus)))
    }

    pub(crate) fn is_write_only(self) -> bool {
        matches!(self, Self::WriteOnly4 | Self::WriteOnly8)
    }
}

pub(crate) fn output_pins(module: &Module) -> (emulator::Pin, emulator::Pin, [emulator::Pin; 4]) {
    (module.pin(Line::Rs), module.pin(Line::E), data_pins(|bit| module.pin(Line::Data(bit))))
}

/// One type for all wirings, so that the driver is compiled once.
pub(crate) struct AnyBus(Box<dyn Bus<Error = BusError>>);

impl Bus for AnyBus {
    type Error = BusError;

    fn wiring(&self) -> Wiring {
        self.0.wiring()
    }

    fn idle(&mut self) -> Result<(), BusError> {
        self.0.idle()
    }

    fn write(&mut self, to: Controller, register: Register, bytes: &[u8]) -> Result<(), BusError> {
        self.0.write(to, register, bytes)
    }

    fn read(&mut self, of: Controller, register: Register, to: &mut [u8]) -> Result<(), BusError> {
        self.0.read(of, register, to)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}

pub(crate) struct Flex(pub(crate) emulator::FlexPin);

impl ErrorType for Flex {
    type Error = BusError;
}

impl OutputPin for Flex {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.set_high()
    }
}

impl InputPin for Flex {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.0.is_low()
    }
}

impl FlexPin for Flex {
    fn set_as_input(&mut self) -> Result<(), BusError> {
        self.0.set_as_input()
    }

    fn set_as_output(&mut self) -> Result<(), BusError> {
        self.0.set_as_output()
    }
}
