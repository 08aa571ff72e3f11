//! Set-up, test, firmware and benchmark commands.

fn main() {}
