"""What the benchmarks of the service stand on: throwaway databases, servers, a client and a class."""
