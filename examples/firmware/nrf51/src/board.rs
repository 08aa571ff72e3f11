//! The three things that Dotpanel needs and nrf51-hal does not have ready.

use core::{convert::Infallible, mem};
use dotpanel_t6963c::FlexPin;
use dotpanel_widgets::Instant;
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin, StatefulOutputPin},
};
use nrf51_hal::{
    Timer,
    gpio::{Disconnected, Input, Level, Output, Pin, PullUp, PushPull},
    pac::TIMER0,
    timer::Periodic,
};

/// A data line: an output, or an input with a pull-up.
pub enum DataPin {
    Input(Pin<Input<PullUp>>),
    Output(Pin<Output<PushPull>>),
    /// Stands in while the HAL turns one into the other.
    Turning,
}

impl DataPin {
    pub fn new(pin: Pin<Disconnected>) -> Self {
        Self::Input(pin.into_pullup_input())
    }
}

impl FlexPin for DataPin {
    type Error = Infallible;

    fn drive(&mut self, high: bool) -> Result<(), Infallible> {
        if let Self::Output(pin) = self {
            pin.set_state(high.into())?;
        } else if let Self::Input(pin) = mem::replace(self, Self::Turning) {
            let level = if high { Level::High } else { Level::Low };
            *self = Self::Output(pin.into_push_pull_output(level));
        }
        Ok(())
    }

    fn release(&mut self) -> Result<(), Infallible> {
        *self = match mem::replace(self, Self::Turning) {
            Self::Output(pin) => Self::Input(pin.into_pullup_input()),
            released => released,
        };
        Ok(())
    }

    fn is_high(&mut self) -> Result<bool, Infallible> {
        match self {
            Self::Input(pin) => pin.is_high(),
            Self::Output(pin) => pin.is_set_high(),
            Self::Turning => Ok(true),
        }
    }
}

/// Counts cycles of the 16 MHz clock. A timer would make every strobe last a microsecond.
pub struct CycleDelay;

impl DelayNs for CycleDelay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns, and the chip has no divider.
        cortex_m::asm::delay((ns >> 6) + (ns >> 11) + 2);
    }
}

/// Milliseconds from a timer that counts microseconds. Ask it at least once an hour.
pub struct Clock {
    timer: Timer<TIMER0, Periodic>,
    counted_micros: u32,
    now: Instant,
}

impl Clock {
    pub fn start(timer: TIMER0) -> Self {
        let mut timer = Timer::periodic(timer);
        timer.start(u32::MAX);
        Self { timer, counted_micros: 0, now: Instant::ZERO }
    }

    pub fn now(&mut self) -> Instant {
        let millis = self.timer.read().wrapping_sub(self.counted_micros) / 1000;
        self.counted_micros = self.counted_micros.wrapping_add(millis * 1000);
        self.now = self.now.after(millis);
        self.now
    }
}
