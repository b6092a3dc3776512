#!/usr/bin/env bash
# Draws the test videos beside this file. They are kept in git so that the tests need no ffmpeg.
# They are grey, since a browser upsamples chroma differently in each API that reads a video.
set -euo pipefail
cd "$(dirname "$0")"

# This pattern looks different under every rotation and reflection.
pattern() { echo "color=s=$1:r=10:d=1,format=yuv420p,geq=lum='if(lt(X,W/4)*lt(Y,H/2),235,if(gt(Y,3*H/4),16,60+120*X/W))':cb=128:cr=128"; }
encode() {
  ffmpeg -v error -y -f lavfi -i "$(pattern "$1")$2" -c:v libx264 -profile:v baseline -qp 8 \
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

# Flat red, for layout; and colour bars, large enough that the element reads their YUV planes where there is no GPU.
ffmpeg -v error -y -f lavfi -i 'color=red:s=160x90:r=5:d=1' -c:v libvpx -bitexact red.webm
ffmpeg -v error -y -f lavfi -i 'smptebars=s=1280x720:r=5:d=2,scale=out_color_matrix=bt709' -c:v libx264 -profile:v baseline -qp 8 \
  -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart -bitexact bars.mp4

# One green in steps of brightness, under many colour tags. Its chroma is flat, for the reason given at the top.
tagged() {
  ffmpeg -v error -y -f lavfi -i "$(pattern 96x54 | sed 's/cb=128:cr=128/cb=108:cr=90/')" -pix_fmt "$2" -c:v libvpx-vp9 -lossless 1 \
    -color_primaries "$3" -color_trc "$4" -colorspace "$5" -color_range tv -movflags +faststart+write_colr -bitexact "$1.mp4"
}
tagged bt709 yuv420p bt709 bt709 bt709
tagged bt709-10-bit yuv420p10le bt709 bt709 bt709
tagged ntsc yuv420p smpte170m smpte170m smpte170m
tagged ntsc-10-bit yuv420p10le smpte170m smpte170m smpte170m
tagged pal yuv420p bt470bg bt709 bt470bg
tagged display-p3 yuv420p smpte432 iec61966-2-1 bt709
tagged bt2020-10-bit yuv420p10le bt2020 bt2020-10 bt2020nc
tagged hlg yuv420p bt2020 arib-std-b67 bt2020nc
tagged hlg-10-bit yuv420p10le bt2020 arib-std-b67 bt2020nc
tagged pq-10-bit yuv420p10le bt2020 smpte2084 bt2020nc
tagged gamma-2.8 yuv420p bt709 gamma28 bt709
tagged linear yuv420p bt709 linear bt709

# Black, then white.
blink() { ffmpeg -v error -y -f lavfi -i "color=s=32x32:r=4:d=0.5,format=gray,geq=lum='255*N'" -loop 0 -bitexact "$@"; }
blink blink.gif
blink -lossless 1 blink.webp

# An edge that moves in every frame. It outlasts any test, since WebKitGTK's player hangs when it loops.
ffmpeg -v error -y -f lavfi -i "color=s=160x120:r=12:d=90,format=yuv420p,geq=lum='if(lt(X,16+mod(5*N,120)),33,213)':cb=128:cr=128" \
  -c:v libx264 -profile:v baseline -qp 8 -movflags +faststart -bitexact wipe.mp4
