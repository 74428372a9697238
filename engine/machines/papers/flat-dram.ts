/** For papers whose memory has a latency and a bandwidth, and no more: 32 bytes every 2 cycles. */
export const FLAT_DRAM = {
  readBytes: 32,
  writeBytes: 32,
  tCCD: 2,
  tCCDL: 2,
  tRRD: 0,
  tRCD: 0,
  tRAS: 0,
  tRP: 0,
  tRC: 0,
  tCL: 0,
  tWL: 0,
  tCDLR: 0,
  tWR: 0,
  tRTP: 0,
} as const;
