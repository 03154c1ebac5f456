// Moves the code that is linked after it by SHIFT bytes. It moves the results' buffer too, since a
// load waits for a store whose address has the same last twelve bits.
#ifdef __ELF__
asm(".pushsection .text; .balign 64; .skip 64 + " SHIFT "; .popsection");
asm(".pushsection .bss; .skip 64 + 128 * " SHIFT "; .popsection");
#endif
