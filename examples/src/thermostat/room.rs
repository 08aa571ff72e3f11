//! A stand-in for the sensors and the boiler. Temperatures are in tenths of a degree.

use dotpanel_widgets::math::divide;

/// The model keeps this many bits below the tenths.
const FINE: u32 = 8;
const OUTSIDE: i32 = 50 << FINE;

/// A room that a radiator warms and the winter cools, much faster than a real one.
#[derive(Debug)]
pub(super) struct Room {
    air: i32,
    water: i32,
    /// The burner's power, in percent.
    pub(super) power: i32,
}

impl Room {
    pub(super) const fn new() -> Self {
        Self { air: 196 << FINE, water: 480 << FINE, power: 0 }
    }

    pub(super) const fn air(&self) -> i32 {
        self.air >> FINE
    }

    pub(super) const fn water_degrees(&self) -> i32 {
        divide(self.water.unsigned_abs(), 10 << FINE).0 as i32
    }

    /// Lets a second pass.
    pub(super) const fn step(&mut self) {
        self.water += (((200 + 6 * self.power) << FINE) - self.water) >> 4;
        self.air += ((self.water - self.air) >> 10) - ((self.air - OUTSIDE) >> 9);
    }
}
