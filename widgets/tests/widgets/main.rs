//! Each widget on its own: behaviour, pictures and random changes.

mod controls;
mod meters;
mod pictures;
mod support;
