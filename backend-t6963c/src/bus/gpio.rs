//! Bus cycles made with single pins.

use super::{Bus, ControlPins, Register};
use crate::Panel;
use dotpanel_core::FlexPin;
use embedded_hal::{delay::DelayNs, digital::OutputPin};

/// The read access time, which is also longer than every set-up time.
const STROBE_NS: u16 = 150;
/// The longest that the controller drives the bus after a read, or needs it after a write.
const HOLD_NS: u32 = 50;

/// The panel on GPIO pins: D0 to D7, the control pins, and a delay.
///
/// ```
/// use dotpanel_t6963c::{ControlPins, GpioBus, OpenDrain};
/// # use dotpanel_emulator::{T6963c, t6963c::{Config, Line}};
/// # let module = T6963c::new(Config::new(240, 128));
/// # let data: [_; 8] = std::array::from_fn(|bit| module.open_drain_pin(bit as u8));
/// # let [cd, wr, rd, ce] = [Line::Cd, Line::Wr, Line::Rd, Line::Ce].map(|l| module.pin(l));
/// # let delay = module.delay();
///
/// let bus = GpioBus::new(data.map(OpenDrain), ControlPins::new(cd, wr, rd).with_ce(ce), delay);
/// let (data, control, delay) = bus.release();
/// ```
#[derive(Debug)]
pub struct GpioBus<D, C, T> {
    /// Whether the data pins are known to be inputs.
    is_released: bool,
    is_halted: bool,
    strobe_ns: u16,
    control: ControlPins<C>,
    data: [D; 8],
    delay: T,
}

impl<D, C, T> GpioBus<D, C, T> {
    /// A bus on these pins, with D0 first. It does not touch them yet.
    pub const fn new(data: [D; 8], control: ControlPins<C>, delay: T) -> Self {
        Self { is_released: false, is_halted: false, strobe_ns: STROBE_NS, control, data, delay }
    }

    /// Lengthens the strobe from 150 ns, for lines that settle slowly: open-drain pins, level
    /// shifters and long cables.
    #[must_use]
    pub const fn with_strobe_ns(mut self, nanoseconds: u16) -> Self {
        self.strobe_ns = if nanoseconds > STROBE_NS { nanoseconds } else { STROBE_NS };
        self
    }

    /// Returns the pins and the delay.
    pub fn release(self) -> ([D; 8], ControlPins<C>, T) {
        (self.data, self.control, self.delay)
    }
}

impl<D: FlexPin, C: OutputPin<Error = D::Error>, T: DelayNs> GpioBus<D, C, T> {
    /// Stops the controller through /HALT, or lets it run again.
    ///
    /// **Switch the LCD supply off first:** a halted controller puts DC on the glass, which
    /// damages it.
    ///
    /// # Errors
    ///
    /// If the pin fails.
    pub fn set_halted(&mut self, halted: bool) -> Result<(), D::Error> {
        self.is_halted = halted;
        set(&mut self.control.halt, !halted)
    }

    fn drive(&mut self, mut byte: u8) -> Result<(), D::Error> {
        self.is_released = false;
        for pin in &mut self.data {
            pin.drive(byte & 1 != 0)?;
            byte >>= 1;
        }
        Ok(())
    }

    fn sample(&mut self) -> Result<u8, D::Error> {
        let mut byte = 0;
        for pin in &mut self.data {
            byte = byte >> 1 | u8::from(pin.is_high()?) << 7;
        }
        Ok(byte)
    }

    fn select(&mut self, register: Register) -> Result<(), D::Error> {
        self.control.cd.set_state((register == Register::Control).into())?;
        set(&mut self.control.ce, false)
    }

    fn deselect(&mut self) -> Result<(), D::Error> {
        set(&mut self.control.ce, true)?;
        self.delay.delay_ns(HOLD_NS);
        Ok(())
    }

    fn settle(&mut self) {
        self.delay.delay_ns(self.strobe_ns.into());
    }
}

fn set<C: OutputPin>(pin: &mut Option<C>, high: bool) -> Result<(), C::Error> {
    pin.as_mut().map_or(Ok(()), |pin| pin.set_state(high.into()))
}

impl<D: FlexPin, C: OutputPin<Error = D::Error>, T: DelayNs> Bus for GpioBus<D, C, T> {
    type Error = D::Error;

    fn write(&mut self, register: Register, byte: u8) -> Result<(), D::Error> {
        self.drive(byte)?;
        self.select(register)?;
        self.control.wr.set_low()?;
        self.settle();
        self.control.wr.set_high()?;
        self.deselect()
    }

    fn read(&mut self, register: Register) -> Result<u8, D::Error> {
        if !self.is_released {
            self.data.iter_mut().try_for_each(D::release)?;
            self.is_released = true;
        }
        self.select(register)?;
        set(&mut self.control.rd, false)?;
        self.settle();
        let byte = self.sample()?;
        set(&mut self.control.rd, true)?;
        self.deselect()?;
        Ok(byte)
    }

    fn delay_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }

    fn idle(&mut self) -> Result<(), D::Error> {
        // A strobe that a failed pin left low gets its full width.
        self.settle();
        self.control.wr.set_high()?;
        set(&mut self.control.rd, true)?;
        self.deselect()?;
        self.set_halted(self.is_halted)
    }

    fn set_reset(&mut self, active: bool, panel: &Panel) -> Result<(), D::Error> {
        set(&mut self.control.font_select, panel.is_font_select_high())?;
        set(&mut self.control.reset, !active)
    }

    fn can_read(&self) -> bool {
        D::CAN_READ && self.control.rd.is_some()
    }

    fn echo(&mut self, byte: u8) -> Result<Option<u8>, D::Error> {
        self.drive(byte)?;
        self.settle();
        self.sample().map(Some)
    }
}
