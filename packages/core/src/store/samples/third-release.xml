<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/</loc></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/post-1</loc></url>
<url><loc>https://example.com/post-2</loc></url>
<url><loc>https://example.com/post-3</loc></url>
<url><loc>https://example.com/post-4</loc></url>
<url><loc>https://example.com/post-5</loc></url>
<url><loc>https://example.com/post-6</loc></url>
<url><loc>https://example.com/post-7</loc></url>
<url><loc>https://example.com/post-8</loc></url>
<url><loc>https://example.com/post-9</loc></url>
<url><loc>https://example.com/post-10</loc></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<!-- sitemill shard of sitemap.xml -->
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>https://example.com/post-11</loc></url>
<url><loc>https://example.com/post-12</loc></url>
<url><loc>https://example.com/post-13</loc></url>
<url><loc>https://example.com/post-14</loc></url>
<url><loc>https://example.com/post-15</loc></url>
<url><loc>https://example.com/post-16</loc></url>
<url><loc>https://example.com/post-17</loc></url>
<url><loc>https://example.com/post-18</loc></url>
<url><loc>https://example.com/post-19</loc></url>
</urlset>
<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/css" href="sitemap.css"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<sitemap><loc>https://example.com/sitemap-pages-1.xml</loc></sitemap>
<sitemap><loc>https://example.com/sitemap-blog-1.xml</loc></sitemap>
<sitemap><loc>https://example.com/sitemap-blog-2.xml</loc><lastmod>2027-01-02T10:02:36.567Z</lastmod></sitemap>
</sitemapindex>
