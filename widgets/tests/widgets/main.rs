//! Each widget on its own: behaviour, pictures and random changes.

mod meters;
