// A packet filter whose rule is a short-circuit condition. Three tests lead to the code that
// forwards a packet and two to the code that drops it, so paths meet before the post-dominator.

constexpr int PAYLOAD_WORDS = 6, LIST_SLOTS = 256;

// Fields lie one after another, each for all packets, so loads coalesce.
enum Field { SOURCE, DESTINATION, PORT, PAYLOAD };

// Each list is a hash table of the times at which its entries expire.
enum List { TRUSTED_SOURCES, OPEN_FLOWS, PUBLIC_HOSTS, OPEN_PORTS };

__device__ unsigned absorb(unsigned hash, unsigned word) {
  hash = (hash ^ word) * 0x01000193u;
  return hash ^ hash >> 15;
}

// The hints only steer the layout. Told that the first test usually passes, the compiler moves the
// other tests behind the code that they lead to. Otherwise every branch goes forward.
template <bool BAD_LAYOUT>
__device__ void filter(const unsigned *fields, const unsigned *expiries, uint2 *verdicts,
                       int packets, unsigned now) {
  int packet = blockIdx.x * blockDim.x + threadIdx.x;
  if (packet >= packets) return;
  auto field = [&](int index) { return fields[index * packets + packet]; };
  auto listed = [&](List list, unsigned key) {
    return expiries[list * LIST_SLOTS + (key * 2654435761u >> 24)] > now;
  };
  unsigned source = field(SOURCE), destination = field(DESTINATION), port = field(PORT);

  unsigned record;
  if (__builtin_expect(listed(TRUSTED_SOURCES, source), BAD_LAYOUT) ||
      listed(OPEN_FLOWS, source ^ destination) ||
      (__builtin_expect(listed(PUBLIC_HOSTS, destination), true) && listed(OPEN_PORTS, port))) {
    // Forward it, with the Internet checksum of its payload.
    unsigned sum = 0;
    for (int i = 0; i < PAYLOAD_WORDS; i++) {
      unsigned word = field(PAYLOAD + i);
      sum += (word >> 16) + (word & 0xffff);
    }
    sum = (sum >> 16) + (sum & 0xffff);
    record = ~(sum + (sum >> 16)) & 0xffff;
  } else {
    // Drop it, with a fingerprint for the log.
    record = absorb(absorb(port, field(PAYLOAD + 1)), source) | 0x80000000u;
  }
  unsigned flow = absorb(absorb(absorb(record, source), destination), port);
  verdicts[packet] = make_uint2(record, flow);
}

extern "C" __global__ void filterGood(const unsigned *fields, const unsigned *expiries,
                                      uint2 *verdicts, int packets, unsigned now) {
  filter<false>(fields, expiries, verdicts, packets, now);
}

extern "C" __global__ void filterBad(const unsigned *fields, const unsigned *expiries,
                                     uint2 *verdicts, int packets, unsigned now) {
  filter<true>(fields, expiries, verdicts, packets, now);
}
