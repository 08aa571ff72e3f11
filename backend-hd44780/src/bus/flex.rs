//! Data pins that can also be read.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

/// A pin that changes direction.
pub trait FlexPin: InputPin + OutputPin {
    /// Stops driving the line.
    fn set_as_input(&mut self) -> Result<(), Self::Error>;
    /// Drives the line.
    fn set_as_output(&mut self) -> Result<(), Self::Error>;
}

/// An open-drain pin with a pull-up, as a [`FlexPin`].
#[derive(Debug)]
pub struct OpenDrain<P>(pub P);

impl<P: ErrorType> ErrorType for OpenDrain<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for OpenDrain<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<P: InputPin> InputPin for OpenDrain<P> {
    fn is_high(&mut self) -> Result<bool, P::Error> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, P::Error> {
        self.0.is_low()
    }
}

impl<P: InputPin + OutputPin> FlexPin for OpenDrain<P> {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_as_output(&mut self) -> Result<(), P::Error> {
        Ok(())
    }
}

/// Marks a [`Gpio`](crate::Gpio) with R/W on a pin.
#[derive(Debug)]
pub enum ReadWrite {}

/// Marks a [`Gpio`](crate::Gpio) with R/W tied to ground.
#[derive(Debug)]
pub enum WriteOnly {}

/// Lets one implementation of the bus serve plain output pins too.
pub trait Access<P: OutputPin> {
    const READS: bool;

    fn drive(pin: &mut P, output: bool) -> Result<(), P::Error>;
    fn sample(pin: &mut P) -> Result<bool, P::Error>;
}

impl<P: FlexPin> Access<P> for ReadWrite {
    const READS: bool = true;

    fn drive(pin: &mut P, output: bool) -> Result<(), P::Error> {
        if output { pin.set_as_output() } else { pin.set_as_input() }
    }

    fn sample(pin: &mut P) -> Result<bool, P::Error> {
        pin.is_high()
    }
}

impl<P: OutputPin> Access<P> for WriteOnly {
    const READS: bool = false;

    fn drive(_: &mut P, _: bool) -> Result<(), P::Error> {
        Ok(())
    }

    fn sample(_: &mut P) -> Result<bool, P::Error> {
        Ok(false)
    }
}
