// One thread computes the CRC-32 of each sector of a disk image, eight bytes a step.
// A step's eight table look-ups are independent, and only four of them wait for the step before.

constexpr int STEPS_PER_SECTOR = 512 / 8;

// tables[n][byte] is the remainder of that byte followed by n zero bytes.
extern "C" __global__ void checkSectors(const uint2 *data, const unsigned (*tables)[256],
                                        unsigned *checksums, int sectors) {
  for (int sector = 0; sector < sectors; sector++) {
    unsigned crc = ~0u;
#pragma unroll 1
    for (int step = 0; step < STEPS_PER_SECTOR; step++) {
      uint2 words = *data++;
      unsigned early = words.x ^ crc, late = words.y;
      crc = 0;
      for (int byte = 0; byte < 4; byte++)
        crc ^= tables[7 - byte][early >> 8 * byte & 255] ^ tables[3 - byte][late >> 8 * byte & 255];
    }
    checksums[sector] = ~crc;
  }
}
