//! A rotary encoder with a push button.
//!
//! Painting does not yield, so the contacts are read in an interrupt, and no step is lost.

use crate::{now, sleep_until};
use dotpanel_widgets::{Detent, Encoder, Input, Key, PushButton, Quadrature};
use embassy_executor::InterruptExecutor;
use embassy_futures::select::{Either, select};
use embassy_rp::{gpio, interrupt};
use embassy_sync::{
    blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel, signal::Signal,
};

type Pin = gpio::Input<'static>;

static EXECUTOR: InterruptExecutor = InterruptExecutor::new();
static QUADRATURE: Quadrature = Quadrature::new(Detent::FourEdges);
static TURNED: Signal<CriticalSectionRawMutex, ()> = Signal::new();
static PRESSES: Channel<CriticalSectionRawMutex, Input, 4> = Channel::new();

pub struct Knob(Encoder);

impl Knob {
    /// Each contact closes to ground.
    pub fn start(a: Pin, b: Pin, button: Pin) -> Self {
        let spawner = EXECUTOR.start(interrupt::SWI_IRQ_0);
        spawner.spawn(count_detents(a, b).unwrap());
        spawner.spawn(debounce(button).unwrap());
        Self(Encoder::new())
    }

    /// The next press or hold, or all that was turned since the last call.
    pub async fn input(&mut self) -> Input {
        loop {
            if let Some(turn) = self.0.update(QUADRATURE.count(), now()) {
                return turn;
            }
            if let Either::Second(press) = select(TURNED.wait(), PRESSES.receive()).await {
                return press;
            }
        }
    }
}

#[interrupt]
unsafe fn SWI_IRQ_0() {
    // SAFETY: this is the interrupt that the executor was started with.
    unsafe { EXECUTOR.on_interrupt() }
}

#[embassy_executor::task]
async fn count_detents(mut a: Pin, mut b: Pin) -> ! {
    loop {
        let (a_is_high, b_is_high) = (a.is_high(), b.is_high());
        if QUADRATURE.sample(a_is_high, b_is_high) {
            TURNED.signal(());
        }
        select(change(&mut a, a_is_high), change(&mut b, b_is_high)).await;
    }
}

#[embassy_executor::task]
async fn debounce(mut pin: Pin) -> ! {
    let mut button = PushButton::new(Key::Ok);
    loop {
        let is_high = pin.is_high();
        if let Some(input) = button.update(!is_high, now()) {
            PRESSES.send(input).await;
        }
        select(change(&mut pin, is_high), sleep_until(button.wake_at())).await;
    }
}

/// Waits for a level and not an edge, which could come just before the wait.
async fn change(pin: &mut Pin, is_high: bool) {
    if is_high { pin.wait_for_low().await } else { pin.wait_for_high().await }
}
