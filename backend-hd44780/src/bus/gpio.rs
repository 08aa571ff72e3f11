//! A module on GPIO pins.

use core::marker::PhantomData;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
#[cfg(feature = "async")]
use {super::AsyncBus, embedded_hal_async::delay::DelayNs as AsyncDelayNs};

use super::{Bus, Controller, FlexPin, ReadWrite, Register, Wiring, WriteOnly, flex::Access};

// The limits at 3 V, which cover those at 5 V.
const SETUP_NS: u32 = 60;
const E_HIGH_NS: u32 = 450;
const E_LOW_NS: u32 = 550;

/// A module on GPIO pins: control pins `C`, `N` data pins `P`, and a delay `D`.
///
/// `N` is 4 for DB4 to DB7, or 8 for DB0 to DB7; the lowest comes first. With an async delay
/// it is an async bus.
///
/// ```
/// use dotpanel_hd44780::{Bus, Gpio};
/// use embedded_hal::{delay::DelayNs, digital::OutputPin};
///
/// fn wire<P: OutputPin>([rs, e, d4, d5, d6, d7]: [P; 6], delay: impl DelayNs) -> impl Bus {
///     Gpio::write_only(rs, e, [d4, d5, d6, d7], delay)
/// }
/// ```
///
/// Any other number of data pins is refused at compile time:
///
/// ```compile_fail,E0080
/// dotpanel_hd44780::Gpio::write_only((), (), [(); 5], ());
/// ```
#[derive(Debug)]
pub struct Gpio<C, P, D, const N: usize, A = ReadWrite> {
    pins: GpioPins<C, P, N>,
    delay: D,
    /// Whether the data pins are known to be outputs.
    driving: bool,
    access: PhantomData<A>,
}

/// The pins that [`Gpio::release`] gives back.
#[derive(Debug)]
#[non_exhaustive]
pub struct GpioPins<C, P, const N: usize> {
    /// Register select.
    pub rs: C,
    /// R/W, unless the bus was write-only.
    pub rw: Option<C>,
    /// E, or E1.
    pub e: C,
    /// E2, if one was given.
    pub e2: Option<C>,
    /// The data pins, lowest first.
    pub data: [P; N],
}

impl<C, P: FlexPin, D, const N: usize> Gpio<C, P, D, N> {
    /// A bus that polls the busy flag and can read. A 5 V module then drives the data pins
    /// to 5 V.
    pub const fn new(rs: C, rw: C, e: C, data: [P; N], delay: D) -> Self {
        Self::assemble(GpioPins { rs, rw: Some(rw), e, e2: None, data }, delay)
    }
}

impl<C, P, D, const N: usize> Gpio<C, P, D, N, WriteOnly> {
    /// A bus with R/W tied to ground, which waits as long as the slowest controller needs.
    pub const fn write_only(rs: C, e: C, data: [P; N], delay: D) -> Self {
        Self::assemble(GpioPins { rs, rw: None, e, e2: None, data }, delay)
    }
}

impl<C, P, D, const N: usize, A> Gpio<C, P, D, N, A> {
    const fn assemble(pins: GpioPins<C, P, N>, delay: D) -> Self {
        const { assert!(N == 4 || N == 8, "give 4 data pins (DB4 to DB7) or 8 (DB0 to DB7)") };
        Self { pins, delay, driving: false, access: PhantomData }
    }

    /// Adds the enable line for the lower half of a 40x4 module.
    #[must_use]
    pub fn with_e2(mut self, e2: C) -> Self {
        self.pins.e2 = Some(e2);
        self
    }

    /// Gives back the pins and the delay.
    pub fn release(self) -> (GpioPins<C, P, N>, D) {
        (self.pins, self.delay)
    }
}

impl<C: OutputPin, P: OutputPin<Error = C::Error>, const N: usize> GpioPins<C, P, N> {
    fn enable(&mut self, controller: Controller, high: bool) -> Result<(), C::Error> {
        match (controller, &mut self.e2) {
            (Controller::First, _) => self.e.set_state(high.into()),
            (Controller::Second, Some(e2)) => e2.set_state(high.into()),
            (Controller::Second, None) => Ok(()),
        }
    }

    fn select(&mut self, register: Register) -> Result<(), C::Error> {
        self.rs.set_state((register == Register::Data).into())
    }

    fn set_reading(&mut self, reading: bool) -> Result<(), C::Error> {
        self.rw.as_mut().map_or(Ok(()), |rw| rw.set_state(reading.into()))
    }

    fn drive<A: Access<P>>(&mut self, output: bool) -> Result<(), C::Error> {
        self.data.iter_mut().try_for_each(|pin| A::drive(pin, output))
    }

    fn put(&mut self, mut byte: u8) -> Result<(), C::Error> {
        for pin in self.data.iter_mut().rev() {
            pin.set_state((byte & 0x80 != 0).into())?;
            byte <<= 1;
        }
        Ok(())
    }

    fn sample<A: Access<P>>(&mut self) -> Result<u8, C::Error> {
        self.data.iter_mut().try_fold(0, |byte, pin| Ok(byte >> 1 | u8::from(A::sample(pin)?) << 7))
    }
}

#[maybe_async_cfg::maybe(
    sync(keep_self),
    async(feature = "async", keep_self),
    idents(Bus(sync, async = "AsyncBus"), DelayNs(sync, async = "AsyncDelayNs"))
)]
impl<C, P, D, const N: usize, A> Bus for Gpio<C, P, D, N, A>
where
    C: OutputPin,
    P: OutputPin<Error = C::Error>,
    D: DelayNs,
    A: Access<P>,
{
    type Error = C::Error;

    fn wiring(&self) -> Wiring {
        let width = if N == 8 { Wiring::EIGHT_BIT } else { Wiring::FOUR_BIT };
        width.with_busy_flag(A::READS).with_e2(self.pins.e2.is_some())
    }

    async fn idle(&mut self) -> Result<(), C::Error> {
        self.driving = false;
        // A strobe that was cut short gets its full length.
        self.delay.delay_ns(E_HIGH_NS).await;
        self.pins.enable(Controller::First, false)?;
        self.pins.enable(Controller::Second, false)?;
        self.delay.delay_ns(E_LOW_NS).await;
        self.pins.set_reading(false)
    }

    async fn write(
        &mut self,
        controller: Controller,
        register: Register,
        strobes: &[u8],
    ) -> Result<(), C::Error> {
        self.pins.select(register)?;
        if !self.driving {
            self.pins.drive::<A>(true)?;
            self.driving = true;
        }
        self.delay.delay_ns(SETUP_NS).await;
        for &byte in strobes {
            self.pins.put(byte)?;
            self.pins.enable(controller, true)?;
            self.delay.delay_ns(E_HIGH_NS).await;
            self.pins.enable(controller, false)?;
            self.delay.delay_ns(E_LOW_NS).await;
        }
        Ok(())
    }

    async fn read(
        &mut self,
        controller: Controller,
        register: Register,
        strobes: &mut [u8],
    ) -> Result<(), C::Error> {
        self.driving = false;
        self.pins.drive::<A>(false)?;
        self.pins.select(register)?;
        self.pins.set_reading(true)?;
        self.delay.delay_ns(SETUP_NS).await;
        for byte in strobes {
            self.pins.enable(controller, true)?;
            self.delay.delay_ns(E_HIGH_NS).await;
            *byte = self.pins.sample::<A>()?;
            self.pins.enable(controller, false)?;
            self.delay.delay_ns(E_LOW_NS).await;
        }
        self.pins.set_reading(false)
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
