"""The proof of the error bound on the real axis. tools/prove.sh runs it; begin at __main__.py."""
