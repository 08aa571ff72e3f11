//! Each widget on its own: behaviour, pictures and random changes.

mod api;
mod controls;
mod interruptions;
mod meters;
mod pictures;
mod project;
mod support;
