<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
<url><loc>https://example.com/</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.com/"/><xhtml:link rel="alternate" hreflang="de" href="https://example.com/de"/><xhtml:link rel="alternate" hreflang="x-default" href="https://example.com/"/></url>
<url><loc>https://example.com/de</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.com/"/><xhtml:link rel="alternate" hreflang="de" href="https://example.com/de"/><xhtml:link rel="alternate" hreflang="x-default" href="https://example.com/"/></url>
<url><loc>https://example.com/about</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.com/about"/><xhtml:link rel="alternate" hreflang="x-default" href="https://example.com/about"/></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/post-1</loc><lastmod>2026-01-01</lastmod></url>
<url><loc>https://example.com/post-2</loc><lastmod>2026-01-02</lastmod></url>
<url><loc>https://example.com/post-3</loc><lastmod>2026-01-03</lastmod></url>
<url><loc>https://example.com/post-4</loc><lastmod>2026-01-04</lastmod></url>
<url><loc>https://example.com/post-5</loc><lastmod>2026-01-05</lastmod></url>
<url><loc>https://example.com/post-6</loc><lastmod>2026-01-06</lastmod></url>
<url><loc>https://example.com/post-7</loc><lastmod>2026-01-07</lastmod></url>
<url><loc>https://example.com/post-8</loc><lastmod>2026-01-08</lastmod></url>
<url><loc>https://example.com/post-9</loc><lastmod>2026-01-09</lastmod></url>
<url><loc>https://example.com/post-10</loc><lastmod>2026-01-10</lastmod></url>
<url><loc>https://example.com/post-11</loc><lastmod>2026-01-11</lastmod></url>
<url><loc>https://example.com/post-12</loc><lastmod>2026-01-12</lastmod></url>
<url><loc>https://example.com/post-13</loc><lastmod>2026-01-13</lastmod></url>
<url><loc>https://example.com/post-14</loc><lastmod>2026-01-14</lastmod></url>
<url><loc>https://example.com/post-15</loc><lastmod>2026-01-15</lastmod></url>
<url><loc>https://example.com/post-16</loc><lastmod>2026-01-16</lastmod></url>
<url><loc>https://example.com/post-17</loc><lastmod>2026-01-17</lastmod></url>
<url><loc>https://example.com/post-18</loc><lastmod>2026-01-18</lastmod></url>
<url><loc>https://example.com/post-19</loc><lastmod>2026-01-19</lastmod></url>
<url><loc>https://example.com/post-20</loc><lastmod>2026-01-20</lastmod></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/post-21</loc><lastmod>2026-01-21</lastmod></url>
<url><loc>https://example.com/post-22</loc><lastmod>2026-01-22</lastmod></url>
<url><loc>https://example.com/post-23</loc><lastmod>2026-01-23</lastmod></url>
<url><loc>https://example.com/post-24</loc><lastmod>2026-01-24</lastmod></url>
<url><loc>https://example.com/post-new</loc></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<sitemap><loc>https://example.com/sitemap-pages-1.xml</loc></sitemap>
<sitemap><loc>https://example.com/sitemap-blog-1.xml</loc><lastmod>2026-01-20</lastmod></sitemap>
<sitemap><loc>https://example.com/sitemap-blog-2.xml</loc><lastmod>2026-01-24</lastmod></sitemap>
</sitemapindex>
