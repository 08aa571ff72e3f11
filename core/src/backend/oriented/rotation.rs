//! Quarter turns of areas and of blocks of dots.

use crate::{Extent, Rect};

/// How far a picture is turned on the glass, clockwise. See [`Oriented`](super::Oriented) for
/// an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Not at all.
    #[default]
    Deg0,
    /// Its top is at the right edge.
    Deg90,
    /// It is upside down.
    Deg180,
    /// Its top is at the left edge.
    Deg270,
}

impl Rotation {
    pub(super) const fn turn(self, size: Extent) -> Extent {
        match self {
            Self::Deg0 | Self::Deg180 => size,
            Self::Deg90 | Self::Deg270 => Extent::new(size.height, size.width),
        }
    }

    /// Where an area of the picture lies on the glass.
    pub(super) fn to_glass(self, area: &Rect, glass: Extent) -> Rect {
        let (across, down) = ((area.left, area.right), (area.top, area.bottom));
        let mirror =
            |(start, end), size: i32| (size.saturating_sub(end), size.saturating_sub(start));
        let ((left, right), (top, bottom)) = match self {
            Self::Deg0 => (across, down),
            Self::Deg90 => (mirror(down, glass.width), across),
            Self::Deg180 => (mirror(across, glass.width), mirror(down, glass.height)),
            Self::Deg270 => (down, mirror(across, glass.height)),
        };
        Rect { left, top, right, bottom }
    }

    /// What an area of the glass shows of the picture.
    pub(super) fn to_picture(self, area: &Rect, glass: Extent) -> Rect {
        let back = match self {
            Self::Deg90 => Self::Deg270,
            Self::Deg270 => Self::Deg90,
            same => same,
        };
        back.to_glass(area, self.turn(glass))
    }

    /// Turns 8 by 8 dots, whose top row is the highest byte.
    pub(super) const fn turn_block(self, block: u64) -> u64 {
        match self {
            Self::Deg0 => block,
            Self::Deg90 => transpose(block.swap_bytes()),
            Self::Deg180 => block.reverse_bits(),
            Self::Deg270 => transpose(block).swap_bytes(),
        }
    }
}

/// Swaps the corners off the diagonal in squares of 2, 4 and 8 dots.
const fn transpose(block: u64) -> u64 {
    const fn swap(block: u64, mask: u64, distance: u32) -> u64 {
        let differing = (block ^ block >> distance) & mask;
        block ^ differing ^ differing << distance
    }
    let pairs = swap(block, 0x00AA_00AA_00AA_00AA, 7);
    swap(swap(pairs, 0x0000_CCCC_0000_CCCC, 14), 0x0000_0000_F0F0_F0F0, 28)
}
