"""Times NLTK on the words and synset pairs in a JSON file, and prints processor seconds and checksums."""

import json
import sys
import time

from nltk.corpus import wordnet


def definitions(words):
    return sum(len([synset.definition() for synset in wordnet.synsets(word)]) for word in words)


def wu_palmer(pairs):
    noun = lambda offset: wordnet.synset_from_pos_and_offset("n", int(offset))
    return sum(noun(a).wup_similarity(noun(b)) for a, b in pairs)


def measure(work, items):
    start = time.process_time()
    checksum = work(items)
    return {"seconds": time.process_time() - start, "checksum": checksum}


with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)
work = definitions if job["task"] == "definitions" else wu_palmer
wordnet.ensure_loaded()
print(json.dumps([measure(work, job["items"]) for _ in range(2)]))
