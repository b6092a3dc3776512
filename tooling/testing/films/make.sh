#!/usr/bin/env bash
# Draws the test films beside this file. They are kept in git so that the tests need no ffmpeg.
# They are grey, since a browser's ways of reading a video differ in how they enlarge its chroma.
set -euo pipefail
cd "$(dirname "$0")"

# No turn or mirror image of this picture is like another.
picture() { echo "color=s=$1:r=10:d=1,format=yuv420p,geq=lum='if(lt(X,W/4)*lt(Y,H/2),235,if(gt(Y,3*H/4),16,60+120*X/W))':cb=128:cr=128"; }
encode() {
  ffmpeg -v error -y -f lavfi -i "$(picture "$1")$2" -c:v libx264 -profile:v baseline -qp 8 \
    -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart -bitexact "$3"
}
turn() { ffmpeg -v error -y -i "$1" -c copy -metadata:s:v rotate="$2" -movflags +faststart -bitexact "$3"; }

encode 96x54 '' plain.mp4
encode 96x54 ',setsar=4/3' wide-pixels.mp4
encode 96x54 ',setsar=3/4' tall-pixels.mp4
encode 64x64 '' square.mp4
for angle in 90 180 270; do turn plain.mp4 "$angle" "turned-$angle.mp4"; done
turn square.mp4 90 square-turned-90.mp4
turn wide-pixels.mp4 90 wide-pixels-turned-90.mp4
rm square.mp4

# Flat red, for layout; and colour bars, at a size that is blurred by way of its planes without a GPU.
ffmpeg -v error -y -f lavfi -i 'color=red:s=160x90:r=5:d=1' -c:v libvpx -bitexact red.webm
ffmpeg -v error -y -f lavfi -i 'smptebars=s=1280x720:r=5:d=2,scale=out_color_matrix=bt709' -c:v libx264 -profile:v baseline -qp 8 \
  -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart -bitexact bars.mp4

# Black, then white.
blink() { ffmpeg -v error -y -f lavfi -i "color=s=32x32:r=4:d=0.5,format=gray,geq=lum='255*N'" -loop 0 -bitexact "$@"; }
blink blink.gif
blink -lossless 1 blink.webp

# An edge that moves on in every frame. It outlasts any test, since WebKitGTK's player hangs when it loops.
ffmpeg -v error -y -f lavfi -i "color=s=160x120:r=12:d=90,format=yuv420p,geq=lum='if(lt(X,16+mod(5*N,120)),33,213)':cb=128:cr=128" \
  -c:v libx264 -profile:v baseline -qp 8 -movflags +faststart -bitexact wipe.mp4
