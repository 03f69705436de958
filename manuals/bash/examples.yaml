- page: Shell Parameter Expansion
  contains: ./bash
  arg0: ./bash
