<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">24.93</MDI>
      <MDI key="STATISTICS_MEAN">20.340441777778</MDI>
      <MDI key="STATISTICS_MINIMUM">16.83</MDI>
      <MDI key="STATISTICS_STDDEV">1.7326805412902</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
