"""Blurs for opencv-native.ts, on one thread.

A request is a width, a height and a sigma as three doubles, then RGBA pixels, and its answer is the blurred pixels.
A width of 0 asks for the last blur again, and is answered with one byte.
"""
import struct
import sys

import cv2
import numpy

HEADER = struct.Struct("=ddd")
requests, answers = sys.stdin.buffer, sys.stdout.buffer
cv2.setNumThreads(1)

while header := requests.read(HEADER.size):
    width, height, new_sigma = HEADER.unpack(header)
    if width:
        pixels = requests.read(int(4 * width * height))
        source = numpy.frombuffer(pixels, numpy.uint8).reshape(int(height), int(width), 4).copy()
        target, sigma = numpy.empty_like(source), new_sigma
    cv2.GaussianBlur(source, (0, 0), sigma, dst=target, borderType=cv2.BORDER_REFLECT)
    answers.write(target.data if width else b"\0")
    answers.flush()
