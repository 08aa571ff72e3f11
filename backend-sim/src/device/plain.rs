//! The simulator's own backend.

use super::{Device, Sheet};
use crate::{Picture, error::Result};
use dotpanel_core::{Flush, Format, Scene};

/// Repaints exactly the damage, so that a widget that reports too little leaves stale dots.
pub(crate) struct Plain(Sheet);

impl Plain {
    pub(crate) fn new(format: Format) -> Self {
        Self(Sheet::new(format))
    }
}

impl Device for Plain {
    fn format(&self) -> Format {
        self.0.format
    }

    fn flush(&mut self, scene: &mut dyn Scene) -> Result<Flush> {
        for area in scene.damage().clone().areas() {
            self.0.paint(scene, area);
        }
        Ok(Flush::Done)
    }

    fn picture(&self, _: &Sheet) -> Picture {
        self.0.picture()
    }

    fn shows(&self, fresh: &Sheet) -> bool {
        self.0 == *fresh
    }
}
