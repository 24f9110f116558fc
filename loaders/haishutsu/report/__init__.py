"""The offline pages, in Japanese and English: the national report, and a prefecture's brief."""
