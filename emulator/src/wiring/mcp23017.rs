//! The register file of the MCP23017.

const IODIR: usize = 0;
const IPOL: usize = 1;
const IOCON: usize = 5;
const GPIO: usize = 9;
const OLAT: usize = 10;
const REGISTERS: usize = 11;

const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

#[derive(Debug)]
pub(crate) struct Mcp23017 {
    /// Each register for port A and port B.
    registers: [[u8; 2]; REGISTERS],
    pointer: u8,
}

impl Mcp23017 {
    pub(super) fn new() -> Self {
        let mut registers = [[0; 2]; REGISTERS];
        registers[IODIR] = [0xFF; 2];
        Self { registers, pointer: 0 }
    }

    pub(super) fn outputs(&self) -> u16 {
        !u16::from_le_bytes(self.registers[IODIR])
    }

    pub(super) fn latches(&self) -> u16 {
        u16::from_le_bytes(self.registers[OLAT])
    }

    pub(super) fn select(&mut self, register: u8) {
        self.pointer = register;
    }

    /// The register and port at the pointer, which then moves on.
    fn next(&mut self) -> (usize, usize) {
        let iocon = self.registers[IOCON][0];
        let at = self.pointer;
        let banked = iocon & BANK != 0;
        self.pointer = match (banked, iocon & SEQOP != 0) {
            (false, true) => at ^ 1,
            (true, true) => at,
            (false, false) if at < 0x15 => at + 1,
            (true, false) if at == 0x0A => 0x10,
            (true, false) if at < 0x1A => at + 1,
            (_, false) => 0,
        };
        let at = usize::from(at);
        if banked { (at & !0x10, at >> 4 & 1) } else { (at >> 1, at & 1) }
    }

    pub(super) fn write(&mut self, byte: u8) {
        match self.next() {
            (IOCON, _) => self.registers[IOCON] = [byte; 2],
            (GPIO | OLAT, port) => self.registers[OLAT][port] = byte,
            (register @ ..7, port) => self.registers[register][port] = byte,
            _ => {}
        }
    }

    /// `sample` gives the levels on a port's pins.
    pub(super) fn read(&mut self, sample: impl FnOnce(usize) -> u8) -> u8 {
        match self.next() {
            (GPIO, port) => sample(port) ^ self.registers[IPOL][port],
            (register, port) => self.registers.get(register).map_or(0, |pair| pair[port]),
        }
    }
}
