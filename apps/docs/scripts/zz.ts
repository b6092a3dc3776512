import { launch } from '@gpu-blur/browsers';
import { createServer } from 'node:http';
import { readFileSync, writeFileSync } from 'node:fs';
const files = { old: '/tmp/old.min.js', base: '/tmp/wt/base/packages/element/dist/gpu-blur.min.js', now: '/work/main/packages/element/dist/gpu-blur.min.js' };
const server = createServer((q, r) => { const n = q.url.slice(1);
  if (n.endsWith('.js')) r.writeHead(200, {'content-type':'text/javascript'}).end(readFileSync(files[n.slice(0,-3)]));
  else if (n==='p.jpg') r.writeHead(200, {'content-type':'image/jpeg','cache-control':'max-age=999'}).end(readFileSync(process.env.PHOTO));
  else r.writeHead(200, {'content-type':'text/html'}).end(`<!doctype html>${files[n]?`<script type=module src=/${n}.js></script><gpu-blur sigma=8><img src=/p.jpg width=300></gpu-blur>`:'<body>'}`); }).listen(0,'127.0.0.1');
await new Promise(r=>setTimeout(r,100));
const sleep=(t)=>new Promise(r=>setTimeout(r,t));
for (const stack of ['llvmpipe','firefox']) for (const v of ['old','now']) {
 const b = await launch(stack); const [p] = await b.pages();
 try {
 await p.goto(`http://127.0.0.1:${server.address().port}/${v}`); await sleep(2000);
 await p.evaluate(`void (window.w = open('/empty'))`); await sleep(2000);
 const q = (await b.pages()).at(-1); await q.bringToFront(); await sleep(7000);
 console.log(stack, v, await p.evaluate(`(e=document.querySelector('gpu-blur'), w.document.body.append(e), f=document.createElement('gpu-blur'), f.innerHTML='<img src=/p.jpg width=300>', w.document.body.append(f), [document.hidden, w.document.hidden])`));
 await sleep(5000);
 console.log(await p.evaluate(`[e,f].map(e=>e.backend+e.shadowRoot.innerHTML.match(/data-(look|state)="\\w+"/)[0])`));
 await q.screenshot({path:`/tmp/win-${stack}-${v}.png`, clip:{x:0,y:0,width:640,height:230}});
 } catch(e){console.log(e.message)}
 await b.close();
}
process.exit(0);
